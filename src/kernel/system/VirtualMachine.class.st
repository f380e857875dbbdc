"
What `Smalltalk vm` answers. Code tunes Pharo's virtual machine through it, and here there is nothing to tune.
"
Class {
	#name : 'VirtualMachine',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
VirtualMachine >> wordSize [
	^ Smalltalk wordSize
]

{ #category : 'accessing' }
VirtualMachine >> version [
	^ 'smalltalk-lsp'
]

{ #category : 'accessing' }
VirtualMachine >> parameterAt: index [
	^ 0
]

{ #category : 'accessing' }
VirtualMachine >> parameterAt: index put: aNumber [
	^ 0
]

{ #category : 'accessing' }
VirtualMachine >> endianness [
	^ Smalltalk endianness
]

{ #category : 'testing' }
VirtualMachine >> is32bit [
	^ Smalltalk is32bit
]

{ #category : 'testing' }
VirtualMachine >> is64bit [
	^ Smalltalk is64bit
]

{ #category : 'testing' }
VirtualMachine >> isLittleEndian [
	^ Smalltalk isLittleEndian
]

{ #category : 'testing' }
VirtualMachine >> isBigEndian [
	^ Smalltalk isBigEndian
]
