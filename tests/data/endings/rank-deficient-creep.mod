set N := 1..3;
var w{i in N, j in N} := if i = j then 1 else 0;
var t{N} := 1;
minimize misfit: sum{i in N, j in N} ((3*t[i] - j)*w[i,j])^2;
s.t. gram{i in N, j in N: i <= j}: sum{k in N} w[k,i]*w[k,j] = 1;
