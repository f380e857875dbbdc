syntax match smalltalkName /^.\{-}\ze = / contains=smalltalkAside
syntax match smalltalkAside /^ *[▸▾]\|^ *… \d\+ more$/
highlight default link smalltalkName Identifier
highlight default link smalltalkAside Comment
