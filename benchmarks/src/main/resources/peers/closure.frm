* The self-adjoint closure of u_t = u_xx (CASE 1), u_t = -c u_x (2), or diffusion in the medium
* 1/(1 + a cos kx) (3), by iterating on the residuals. Lengths are in units of H, xi runs from -1/2
* to 1/2, E is the shift by one element, and w is exp(ikz). Prints the rate at a test point.
#-
Off Statistics;
Symbols g(:`ORDER'), a(:6), q, xi, E, w, k, n, m;

#if `CASE' == 3
#define THETA "0"
#else
#define THETA "q"
#endif

#procedure dxi
  id xi^n? = n*xi^(n - 1);
#endprocedure

* The residual of an edge condition, from the quantity that it acts on.
#procedure edge(sign)
  id xi^n? = (g*(1 + (`sign')*`THETA')/2*(1 - 1/E) - 1)*(1/2)^n + (g*(1 - (`sign')*`THETA')/2*(E - 1) + 1)*(-1/2)^n;
#endprocedure

Local u0 = 1;
#if `CASE' == 3
Local kappa = sum_(n, 0, 6, (-a*(w + 1/w)/2)^n);
#endif
.sort
Hide;
.sort

* Each power of gamma is settled in turn, so no product is formed that the truncation would drop.
#do p = 1, `ORDER'
Local u = 0;
Local rate = 0;
Local known = 0
#do j = 1, `p' - 1
  + u`j'*rate{`p' - `j'}
#enddo
  ;
.sort
Hide known;
.sort
#do pass = 1, 1
  Skip u, rate;
  Local value = u + u{`p' - 1};
  Local slope = u + u{`p' - 1};
  Local change = known + rate;
  InExpression value;
    id w^n? = delta_(n);
    #call edge(1)
    if (count(g, 1) != `p') discard;
  EndInExpression;
  InExpression slope;
#if `CASE' == 3
    id xi^n?*w^m? = (n/xi + i_*k*m)*xi^n*w^m;
#else
    #call dxi
#endif
  EndInExpression;
  .sort

#if `CASE' == 2
  Skip u, rate, value, change;
  Local residual = -slope - change;
  InExpression residual;
    if (count(g, 1) != `p') discard;
  EndInExpression;
#else
  Skip u, rate, value, change;
#if `CASE' == 3
  Local residual = kappa*slope;
  .sort
  Local flux = residual;
  InExpression flux;
    id w^n? = delta_(n);
    #call edge(-1)
    if (count(g, 1) != `p') discard;
  EndInExpression;
  InExpression residual;
    id xi^n?*w^m? = (n/xi + i_*k*m)*xi^n*w^m;
  EndInExpression;
#else
  Local residual = slope;
  Local flux = slope;
  InExpression flux;
    #call edge(-1)
    if (count(g, 1) != `p') discard;
  EndInExpression;
  InExpression residual;
    #call dxi
  EndInExpression;
#endif
  .sort
  Skip u, rate, value, flux;
  Drop slope, change;
  Local residual = residual - change;
  if (count(g, 1) != `p') discard;
#endif
  .sort

#if `CASE' == 2
  #if (termsin(residual) > 0) || (termsin(value) > 0)
    #redefine pass "0"
  #endif
  Local shift = residual;
  InExpression shift;
    id xi^n? = (1 + (-1)^n)/2^(n + 1)/(n + 1);
  EndInExpression;
  InExpression residual;
    id xi^n? = xi^(n + 1)/(n + 1) - (1 + (-1)^n)/2^(n + 1)/(n + 1)*xi - (1 - (-1)^n)/2^(n + 2)/(n + 1)/(n + 2);
  EndInExpression;
  .sort
  Drop residual, shift, value, slope, change;
  Local u = u + residual + xi*value;
  Local rate = rate + shift - value;
#else
  #if (termsin(residual) > 0) || (termsin(value) > 0) || (termsin(flux) > 0)
    #redefine pass "0"
  #endif
  Local shift = residual;
  InExpression shift;
    id w^n? = delta_(n);
    id xi^n? = (1 + (-1)^n)/2^(n + 1)/(n + 1);
  EndInExpression;
  InExpression residual;
    if (count(w, 1) != 0);
      id w^m? = w^m/m^2/k^2;
    else;
      id xi^n? = -(xi^(n + 2) - (1 - (-1)^n)/2^(n + 2)*xi - (1 + (-1)^n)/2^(n + 3)/(n + 3))/(n + 1)/(n + 2)
        + (1 + (-1)^n)/2^(n + 1)/(n + 1)*(xi^2/2 - 1/24);
    endif;
  EndInExpression;
  .sort
  Drop residual, shift, value, flux;
  Local u = u + residual + xi*value + (xi^2/2 - 1/24)*flux;
  Local rate = rate + shift + flux;
#endif
  .sort
#enddo
Drop u, rate, known;
Local u`p' = u;
Local rate`p' = rate;
.sort
Hide;
.sort
#enddo

Local rate = <rate1> + ... + <rate`ORDER'>;
id g = 3/5;
id q = 2/7;
id a = 1/3;
id E^n? = 2^n;
id k^n? = 5^n;
.sort
Format nospaces;
Format 255;
#write "rate=%E", rate
.end
