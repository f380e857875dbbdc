Package { #name : 'Shapes' }
