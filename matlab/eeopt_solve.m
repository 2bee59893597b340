function best = eeopt_solve(varargin)
%EEOPT_SOLVE Finds the certified optimum of a wireless network, or of each network in a stack.
%   BEST = EEOPT_SOLVE(G, NAME, VALUE, ...) takes K x K x N power gains. G(k, i, n) is the gain from transmitter i to
%   receiver k in network n.
%   BEST = EEOPT_SOLVE('channels', H, NAME, VALUE, ...) takes K x K x antennas x N complex channels, as does
%   'transmitChannels'. 'downlinkChannels' are K x antennas x N.
%
%   The names are the flags of "eeopt solve", in camel or snake case, and a struct stands for its fields. 'objective',
%   'noise' and 'maxPower' are required. A per-link value is a number, K x 1, 1 x N, K x N, or text with units.
%
%   BEST has status, value, bound and gap (1 x N), powers, rates and sinrs (K x N), and more. Only the status
%   'optimal' is a proof. docs/reference/matlab.md has all options and fields.
%
%   Example:
%     best = eeopt_solve([9 1; 2 8], 'objective', 'sum-rate', 'noise', 0.1, 'maxPower', '30 dBm');
%
%   See also EEOPT_EVALUATE.

best = run_command('solve', named_options('solve', {'gains'}, varargin));
end
