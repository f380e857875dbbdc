Package { #name : 'Shapes-Tests' }
