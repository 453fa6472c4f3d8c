// Appendix A.7 of Bank of England SWP 990, with the additive spread and one-period survival rates.
// Dynare solves every cohort's equations at once; LongRun eliminates households in closed form.
@#define T = 14

var l y rk w r k g tax beq;
varexo e n gy p;
parameters alpha sigma delta theta mu phi;
@#for j in 1:T
  var n@{j} c@{j} a@{j};
  @#if j > 1
    varexo s@{j};
  @#endif
  parameters rho@{j} beta@{j} xi@{j} b@{j} t@{j};
@#endfor

@#include "parameters.inc"

// Bytecode is the fastest of the options that need no compiler.
model(bytecode);
  # growth = (1 + e) * (1 + l);
  n1 = n1(-1) * (1 + n) / (1 + l);                                                          // A.40
  y = (alpha * (k(-1) / growth)^((sigma - 1) / sigma) + 1 - alpha)^(sigma / (sigma - 1));   // A.44
  rk = alpha / ((1 + mu) * p) * (growth * y / k(-1))^(1 / sigma);                           // A.46
  w = (1 - alpha) / (1 + mu) * y^(1 / sigma);                                               // A.47
  1 + r = (1 + rk(+1) - delta) * p(+1) / p - phi;                                           // section 2.4
  g = gy * y;
  g = (1 + r(-1)) * g(-1) / growth - tax;                                                   // A.54
  a@{T} = 0;
@#for j in 1:T
  c@{j} + a@{j} = rho@{j} * w + (xi@{j} * mu / (1 + mu) * y + b@{j} * beq - t@{j} * tax) / n@{j}   // A.50, A.51
  @#if j > 1
    + (1 + r(-1)) / (1 + e) * a@{j-1}(-1)
  @#endif
  ;
@#endfor
@#for j in 2:T
  n@{j} = s@{j} * n@{j-1}(-1) / (1 + l);                                                    // A.39
  (c@{j}(+1) * (1 + e(+1)))^theta = beta@{j} * s@{j}(+1) * (1 + r) * c@{j-1}^theta;         // A.48
@#endfor
  1 = 0
@#for j in 1:T
    + rho@{j} * n@{j}                                                                       // A.41
@#endfor
  ;
  p * k + g = 0
@#for j in 1:T
    + n@{j} * a@{j}                                                                         // A.53
@#endfor
  ;
  beq * growth / (1 + r(-1)) = 0
@#for j in 2:T
    + (1 - s@{j}) * n@{j-1}(-1) * a@{j-1}(-1)                                               // A.56
@#endfor
  ;
end;

// A rough guess for the first steady state. Each later one starts from the one before.
initval;
  y = 0.8; rk = 0.5; w = 0.45; r = 0.1; k = 0.5; g = 0.1; beq = 0.02;
@#for j in 1:T
  n@{j} = 0.12; c@{j} = 0.35; a@{j} = 0.4;
@#endfor
end;
