% Section 4.1's recursion on Dynare's steady-state and perfect-foresight solvers. Writes the seconds taken, then each period's r.
dynare olg noclearall nolog
problem
options_.periods = 40;
options_.noprint = true;
options_.verbosity = 0;
options_.solve_tolf = 1e-11;
options_.dynatol.f = 1e-8;
options_.dynatol.x = 1e-8;
guess = oo_.steady_state;
rate = strcmp(M_.endo_names, 'r');

seconds = [];
for repeat = 1:3
  tic;
  oo_.steady_state = guess;
  state = [cellfun(@(name) start.(name), M_.endo_names(1:M_.orig_endo_nbr)); zeros(M_.endo_nbr - M_.orig_endo_nbr, 1)];
  for period = 1:numel(drivers)
    oo_.exo_steady_state = cellfun(@(name) drivers(period).(name), M_.exo_names);
    steady;
    perfect_foresight_setup;
    oo_.endo_simul(:, 1) = state;
    perfect_foresight_solver;
    assert(oo_.deterministic_simulation.status);
    state = oo_.endo_simul(:, 2);
    rates(period) = state(rate);
  end
  seconds(repeat) = toc;
end
dlmwrite('answer.txt', [median(seconds(2:end)), rates], 'precision', 17);
