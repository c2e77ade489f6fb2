param n := 12; param a{i in 1..n} := 3*i; param b{i in 1..n} := 2*i + 5*sin(2*i);
var u{1..n} := 0; var v{1..n} := 0;
minimize cable: sum{i in 2..n} sqrt((u[i]-u[i-1])^2 + (v[i]-v[i-1])^2) + 1.3*sum{i in 1..n} sqrt((u[i]-a[i])^2 + (v[i]-b[i])^2);
s.t. near{i in 1..n}: (u[i]-a[i])^2 + (v[i]-b[i])^2 <= 3;
