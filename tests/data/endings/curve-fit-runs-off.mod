param n := 9; param t{i in 1..n} := i - 5;
param y{i in 1..n} := 10 + 20/(1 + exp(-(t[i]-1)/0.8)) + 0.5*sin(7*i);
var a; var b; var c >= 1e-6 := 10; var d >= 1e-6;
minimize e: sum{i in 1..n} ((exp((t[i]+a)/c)/(1 + exp((t[i]+a)/c)) + b)*d - y[i])^2;
