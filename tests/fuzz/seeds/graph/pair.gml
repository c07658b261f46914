graph [ directed 1 node [ id 1 label "&#233;&amp;" ] node [ id 2 name "b" x [ y 1 ] ]
edge [ source 1 target 2 weight 3 ] ]
