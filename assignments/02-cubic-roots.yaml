format: 1
id: cubic-roots
title: Roots of the cubic, and the stable phase
theory: |
  Real molecules take up room and attract each other. A cubic equation of state corrects the ideal gas for both, with
  a volume $b$ that cannot be compressed and an attraction $a$ that lowers the pressure:

  $$P = \frac{RT}{V - b} - \frac{a}{(V + \epsilon b)(V + \sigma b)}$$

  Both parameters follow from the critical point. With the reduced temperature $T_r = T/T_c$,

  $$a = \Psi\,\frac{\alpha R^2T_c^2}{P_c} \qquad b = \Omega\,\frac{RT_c}{P_c}$$

  The four classic equations differ only in their constants. The last two also use the acentric factor $\omega$, which
  measures how far a molecule is from a simple sphere.

  | Equation | $\Omega$ | $\Psi$ | $\epsilon$ | $\sigma$ | $\alpha$ |
  |---|---|---|---|---|---|
  | van der Waals (vdW) | 0.125 | 0.421875 | 0 | 0 | 1 |
  | Redlich-Kwong (RK) | 0.08664 | 0.42748 | 0 | 1 | $1/\sqrt{T_r}$ |
  | Soave-Redlich-Kwong (SRK) | 0.08664 | 0.42748 | 0 | 1 | $[1 + \kappa(1 - \sqrt{T_r})]^2$ |
  | Peng-Robinson (PR) | 0.07780 | 0.45724 | $1 - \sqrt{2}$ | $1 + \sqrt{2}$ | $[1 + \kappa(1 - \sqrt{T_r})]^2$ |

  For SRK, $\kappa = 0.480 + 1.574\,\omega - 0.176\,\omega^2$. For PR,
  $\kappa = 0.37464 + 1.54226\,\omega - 0.26992\,\omega^2$.

  ### Solving for the volume

  Define $Z = PV/RT$, $\beta = bP/RT$ and $q = a/(bRT)$. The equation becomes $Z^3 + c_2Z^2 + c_1Z + c_0 = 0$, with

  $$c_2 = (\epsilon + \sigma - 1)\beta - 1$$

  $$c_1 = q\beta + \epsilon\sigma\beta^2 - (\epsilon + \sigma)\beta(1 + \beta)$$

  $$c_0 = -q\beta^2 - \epsilon\sigma\beta^2(1 + \beta)$$

  Use a polynomial solver, such as `roots` in MATLAB, or the iterations of the third problem. Only real roots above
  $\beta$ have a meaning. If there are three, the smallest is a liquid and the largest a vapor. The middle one would
  expand when squeezed, and never exists.

  ### Which root is stable?

  Nature takes the root with the lower Gibbs energy, which is the one with the lower *fugacity* $f = \phi P$:

  $$\ln\phi = Z - 1 - \ln(Z - \beta) - qI$$

  $$I = \frac{1}{\sigma - \epsilon}\ln\frac{Z + \sigma\beta}{Z + \epsilon\beta}$$

  For van der Waals, $I = \beta/Z$. The other outer root is *metastable*: a superheated liquid or a supersaturated
  vapor, which lasts only until something disturbs it.
problems:
  - id: pressure
    title: The pressure in a tank
    reference: cubic-roots/pressure.m
    given:
      fluid: {choose: [methane, ethane, carbon dioxide, ethylene]}
      Tr: {from: 1.1, to: 1.4, step: 0.05}
      V: {from: 250, to: 550, step: 100}
    statement: |
      A tank holds {{fluid}} at $T$ = {{T}} K with a molar volume of $V$ = {{V}} cm³/mol. Find the Peng-Robinson
      parameters at this temperature, the pressure, and the compressibility factor.

      **Data.** $T_c$ = {{m.Tc}} K, $P_c$ = {{m.Pc}} bar, $\omega$ = {{m.omega}} and $R$ = 8.31446 J/(mol·K) = 83.1446
      bar·cm³/(mol·K).

      **Peng-Robinson equation.** $\Omega$ = 0.07780, $\Psi$ = 0.45724, $\epsilon = 1 - \sqrt{2}$,
      $\sigma = 1 + \sqrt{2}$ and $\alpha = [1 + \kappa(1 - \sqrt{T_r})]^2$, where
      $\kappa = 0.37464 + 1.54226\,\omega - 0.26992\,\omega^2$.
    hint:
      - |
        With $R$ in bar·cm³/(mol·K), $b$ comes out in cm³/mol and the pressure in bar.
      - |
        The parameter $a$ includes $\alpha$. When you know $V$, there is no cubic to solve.
    solution: |
      At $T_r$ = {{c.Tr:5}}, $\alpha$ = {{alpha:5}}. So $a$ = {{a:6}} bar·cm⁶/mol² and $b$ = {{b:5}} cm³/mol.

      The first term of the equation is {{repulsion:5}} bar, and attraction takes away {{attraction:5}} bar, which
      leaves $P$ = {{P:5}} bar. An ideal gas would exert {{P_ideal:5}} bar, so $Z$ = {{Z:4}}.
    tasks:
      - name: alpha
        label: $\alpha$
        tolerance: 0.1%
        mistakes:
          - {expression: sqrt(alpha), message: The bracket in the formula must be squared.}
      - name: a
        label: Attraction parameter, $a$
        unit: bar cm6/mol2
        tolerance: 0.2%
        mistakes:
          - {expression: a / alpha, message: That is its value at the critical temperature. Multiply it by alpha.}
      - {name: b, label: 'Covolume, $b$', unit: cm3/mol, tolerance: 0.1%}
      - name: P
        label: Pressure
        unit: bar
        tolerance: 0.2%
        points: 2
        mistakes:
          - {expression: P_ideal, message: That is the pressure of an ideal gas.}
      - {name: Z, label: Compressibility factor, tolerance: 0.2%}

  - id: three-roots
    title: Three roots
    reference: cubic-roots/three-roots.m
    given:
      fluid: {choose: [propane, n-butane, ammonia, R-134a, chlorine]}
      Tr: {from: 0.74, to: 0.88, step: 0.02}
    statement: |
      Solve the Soave-Redlich-Kwong equation for {{fluid}} at $T$ = {{T}} K and $P$ = {{P}} bar. Give $\beta = bP/RT$,
      $q = a/(bRT)$, all three roots $Z$, and the molar volumes of the liquid and the vapor.

      **Data.** $T_c$ = {{m.Tc}} K, $P_c$ = {{m.Pc}} bar, $\omega$ = {{m.omega}} and $R$ = 8.31446 J/(mol·K) = 83.1446
      bar·cm³/(mol·K).

      **Soave-Redlich-Kwong equation.** $\Omega$ = 0.08664, $\Psi$ = 0.42748, $\epsilon = 0$, $\sigma = 1$ and
      $\alpha = [1 + \kappa(1 - \sqrt{T_r})]^2$, where $\kappa = 0.480 + 1.574\,\omega - 0.176\,\omega^2$.
    hint:
      - |
        You can skip $a$ and $b$: $\beta = \Omega P_r/T_r$ and $q = \Psi\alpha/(\Omega T_r)$, where $P_r = P/P_c$.
      - |
        For this equation $c_2 = -1$. What must the three roots add up to?
    solution: |
      At $T_r$ = {{c.Tr:5}} and $P_r$ = {{c.Pr:5}}, $\alpha$ = {{c.alpha:5}}, $\beta$ = {{beta:5}} and $q$ = {{q:5}}.
      The cubic is

      $$Z^3 - Z^2 + {{c1:5}}\,Z - {{minus_c0:5}} = 0$$

      Its roots are {{Zl:5}}, {{Zm:5}} and {{Zv:5}}, and they add up to 1. Multiplying the outer two by
      $RT/P$ = {{V_ideal:5}} cm³/mol gives $V^l$ = {{Vl:5}} cm³/mol and $V^v$ = {{Vv:5}} cm³/mol.
    tasks:
      - {name: beta, label: $\beta$, tolerance: 0.1%}
      - {name: q, label: $q$, tolerance: 0.1%}
      - {name: Zl, label: Smallest root, tolerance: 0.2%}
      - {name: Zm, label: Middle root, tolerance: 0.2%}
      - {name: Zv, label: Largest root, tolerance: 0.2%}
      - {name: Vl, label: Molar volume of the liquid, unit: cm3/mol, tolerance: 0.2%}
      - {name: Vv, label: Molar volume of the vapor, unit: cm3/mol, tolerance: 0.2%}

  - id: by-iteration
    title: Roots on a calculator
    reference: cubic-roots/by-iteration.m
    given:
      fluid: {choose: [methane, nitrogen, argon, oxygen, ethane]}
      Tr: {from: 0.78, to: 0.9, step: 0.02}
    statement: |
      Without a polynomial solver, you can find each outer root by repeated substitution. For the Redlich-Kwong
      equation, the vapor scheme starts from $Z = 1$:

      $$Z \leftarrow 1 + \beta - q\beta\,\frac{Z - \beta}{Z(Z + \beta)}$$

      The liquid scheme starts from $Z = \beta$:

      $$Z \leftarrow \beta + Z(Z + \beta)\,\frac{1 + \beta - Z}{q\beta}$$

      For {{fluid}} at $T$ = {{T}} K and $P$ = {{P}} bar, give the result of each of the first three substitutions in
      both schemes. Then give the roots to which they converge.

      **Data.** $T_c$ = {{m.Tc}} K, $P_c$ = {{m.Pc}} bar and $R$ = 8.31446 J/(mol·K) = 83.1446 bar·cm³/(mol·K).

      **Redlich-Kwong equation.** $\Omega$ = 0.08664, $\Psi$ = 0.42748, $\epsilon = 0$, $\sigma = 1$ and
      $\alpha = 1/\sqrt{T_r}$.
    hint:
      - |
        Step 1 is the result of the first substitution, not the starting value.
      - |
        The liquid scheme is slow. Go on until the fifth figure stops changing.
    solution: |
      Here $\beta$ = {{c.beta:5}} and $q$ = {{c.q:5}}. The first three steps give:

      - vapor: {{vapor:5}}
      - liquid: {{liquid:5}}

      The vapor scheme falls from the ideal gas to $Z^v$ = {{Zv:5}}. The liquid scheme rises from the closest packing
      to $Z^l$ = {{Zl:5}}. Neither can reach the middle root, which repels both.
    tasks:
      - name: steps
        label: The first three steps
        kind: table
        iteration: true
        points: 3
        rows: {name: n, label: Step}
        columns:
          - {name: vapor, label: '$Z$, vapor scheme', tolerance: 0.1%}
          - {name: liquid, label: '$Z$, liquid scheme', tolerance: 0.2%}
        plot: {x: n, y: [vapor, liquid], log: y}
      - {name: Zv, label: Vapor root, tolerance: 0.1%}
      - {name: Zl, label: Liquid root, tolerance: 0.2%}

  - id: stable-phase
    title: 'Liquid or vapor?'
    reference: cubic-roots/stable-phase.m
    given:
      fluid: {choose: [propane, ammonia, R-134a, carbon dioxide, ethylene]}
      Tr: {from: 0.75, to: 0.85, step: 0.02}
      offset: {choose: [0.75, 0.88, 1.12, 1.25]}
    statement: |
      A pipeline carries {{fluid}} at $T$ = {{T}} K and $P$ = {{P}} bar. The Peng-Robinson equation has three real
      roots there. Find the fugacity coefficients of the outer two, decide which phase is in the pipe, and give its
      density.

      **Data.** $T_c$ = {{m.Tc}} K, $P_c$ = {{m.Pc}} bar, $\omega$ = {{m.omega}}, $M$ = {{m.M}} g/mol and
      $R$ = 8.31446 J/(mol·K) = 83.1446 bar·cm³/(mol·K).

      **Peng-Robinson equation.** $\Omega$ = 0.07780, $\Psi$ = 0.45724, $\epsilon = 1 - \sqrt{2}$,
      $\sigma = 1 + \sqrt{2}$ and $\alpha = [1 + \kappa(1 - \sqrt{T_r})]^2$, where
      $\kappa = 0.37464 + 1.54226\,\omega - 0.26992\,\omega^2$.
    hint:
      - |
        Both roots are at the same pressure, so comparing $\phi$ is as good as comparing $f$.
      - |
        The density is $PM/(ZRT)$. In Pa, kg/mol and J/(mol·K), it comes out in kg/m³.
    solution: |
      With $\beta$ = {{c.beta:5}} and $q$ = {{c.q:5}}:

      | Root | $Z$ | $I$ | $\phi$ |
      |---|---|---|---|
      | Liquid | {{r.Zl:5}} | {{r.Il:5}} | {{phil:5}} |
      | Vapor | {{r.Zv:5}} | {{r.Iv:5}} | {{phiv:5}} |

      The {{r.stable}} has the lower fugacity, so it is the stable phase, and $\rho = PM/(ZRT)$ = {{rho:5}} kg/m³. The
      two would be equal at the saturation pressure, {{Psat:4}} bar.
    tasks:
      - name: phil
        label: $\phi$ of the liquid root
        tolerance: 0.2%
        mistakes:
          - {expression: log(phil), message: That is the logarithm of the fugacity coefficient.}
      - name: phiv
        label: $\phi$ of the vapor root
        tolerance: 0.1%
        mistakes:
          - {expression: log(phiv), message: That is the logarithm of the fugacity coefficient.}
      - {name: phase, label: Stable phase, kind: choice, options: [liquid, vapor]}
      - {name: rho, label: Density of that phase, unit: kg/m3, tolerance: 0.2%}
