graph [ node [ id 007 label "Zo&euml;" ] node [ id -1 label "&#xC5;&#197;" ] edge [ source +7 target -01 ] ]
