-- Keys: job:ID, queue:NAME, leases, expiries, stats.
-- Stores a result or an error. The first to arrive wins, and a cancelled job takes none.
-- Pairs of a counter and its increase follow the outcome among the arguments.
local id, state, outcome = ARGV[1], ARGV[2], ARGV[3]
if not is_live(id) then
  return 0
end
redis.call('HSET', key('job', id), 'outcome', outcome)
conclude(id, state)
for index = 4, #ARGV, 2 do
  count(ARGV[index], ARGV[index + 1])
end
return 1
