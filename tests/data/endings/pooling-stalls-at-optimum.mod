set K := 1..3; set L := 1..2;
param need{K}; param price{K}; param cap{K}; param has{L}; param cost{L};
var mixed{k in K} >= 0, <= cap[k]; var thin >= 0; var rich >= 0; var sugar >= 0.025, <= 0.06; var direct{L,K} >= 0;
maximize gain: sum{l in L, k in K} (price[k]-cost[l])*direct[l,k] + sum{k in K} price[k]*mixed[k] - 17*thin - 25*rich;
s.t. sell{k in K}: sum{l in L} direct[l,k] + mixed[k] <= cap[k];
s.t. tank: thin + rich = sum{k in K} mixed[k];
s.t. blend: 0.025*thin + 0.06*rich = sugar*(thin + rich);
s.t. sweet{k in K}: (sugar-need[k])*mixed[k] + sum{l in L} (has[l]-need[k])*direct[l,k] >= 0;
data;
param: has cost := 1 0.05 25  2 0.02 22;
param: need price cap :=
1 0.05 33 6000
2 0.02 29 2500
3 0.04 30 1500;
