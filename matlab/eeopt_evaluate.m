function report = eeopt_evaluate(varargin)
%EEOPT_EVALUATE Judges your own powers: their value, what they break, and their gap to the optimum.
%   REPORT = EEOPT_EVALUATE(G, P, NAME, VALUE, ...) takes K x K x N power gains and K x N powers in watts, or any other
%   per-link value. The options are those of EEOPT_SOLVE.
%   REPORT = EEOPT_EVALUATE('downlinkChannels', H, 'powers', P, 'beams', B, ...) judges powers along
%   K x antennas x N beams.
%
%   REPORT has feasible, value, optimum, bound, gap and gapBound (1 x N), violations, and more. The true gap lies
%   between gap and gapBound. docs/reference/matlab.md has all options and fields.
%
%   Example:
%     report = eeopt_evaluate([9 1; 2 8], [1; 0.5], 'objective', 'sum-rate', 'noise', 0.1, 'maxPower', 1);
%
%   See also EEOPT_SOLVE.

options = named_options('evaluate', {'gains', 'powers'}, varargin);
if ~any(strcmp({options.name}, 'powers'))
    refuse('powers', 'is required, as the second argument or by name');
end
report = run_command('evaluate', options);
end
