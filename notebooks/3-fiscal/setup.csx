#!import ../setup.csx
