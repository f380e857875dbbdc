TestCase << #FilesTest

FilesTest >> testWritingOverAFileKeepsItsEndUntilItIsTruncated
	| file |
	file := FileSystem memory / 'a.txt'.
	file writeStreamDo: [ :out | out << 'abcdé' ]; writeStreamDo: [ :out | out << 'X' ].
	self assert: file contents equals: 'Xbcdé'; assert: file size equals: 6.
	file writeStreamDo: [ :out | out truncate; << 'Y' ]; writeStreamDo: [ :out | out setToEnd; << 'Z' ].
	self assert: file contents equals: 'YZ'

FilesTest >> testABinaryStreamTakesTextAndGrowsToItsPosition
	| file |
	file := FileLocator temp / 'gaps'.
	file binaryWriteStreamDo: [ :out | out nextPutAll: 'a'; position: 3; nextPut: 7 ].
	self assert: file binaryReadStream upToEnd equals: #[ 97 0 0 7 ]

FilesTest >> testMovingIntoAFolder
	| root |
	root := FileSystem memory root.
	(root / 'from' / 'a.txt') ensureCreateFile.
	(root / 'to') createDirectory.
	root / 'from' moveTo: root / 'to'.
	self assert: (root allFiles collect: #fullName) equals: #( '/to/from/a.txt' )

FilesTest >> testALocatorKeepsItsOrigin
	| locator |
	locator := FileLocator documents / 'notes' , 'txt'.
	self assert: locator printString equals: '{documents}/notes.txt'.
	self assert: locator resolve asFileLocatorOrReference equals: locator.
	self assert: locator parent isDirectory; deny: locator exists

FilesTest >> testVersions
	| file |
	file := FileSystem memory / 'log.txt'.
	3 timesRepeat: [ file nextVersion createFile ].
	self assert: file parent childNames equals: #( 'log.1.txt' 'log.2.txt' 'log.txt' )

FilesTest >> testWhatIsNotThere
	| root |
	root := FileSystem memory root.
	self should: [ (root / 'a' / 'b') createFile ] raise: DirectoryDoesNotExist.
	self should: [ (root / 'a') delete ] raise: FileDoesNotExistException.
	(root / 'a' / 'b') ensureCreateFile.
	self should: [ (root / 'a') delete ] raise: DirectoryIsNotEmpty
