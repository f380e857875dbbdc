Class { #name : #Bell, #superclass : #Object }
"               ^ definition.class"
