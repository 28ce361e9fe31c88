-- Ends a helper's part as answered, dropped or lost. One that is lost stays among those being
-- helped with, with a lease that has ended, and is left to the leader.
local id, created, outfit, tag, outcome, time, answer = unpack(ARGV)
write_even_if_full()
local crew = crew_of(id, record(id))
if not crew or crew.created ~= created or crew.outfit ~= outfit then
  outcome = outcome == 'lost' and outcome or 'dropped'
elseif outcome == 'lost' then
  if redis.call('ZADD', key('helping', id), 'XX', 'CH', 0, tag) == 0 then
    return -- Both the worker's parent and the process that takes its place may say so.
  end
else
  redis.call('ZREM', key('helping', id), tag)
  if outcome == 'answered' then
    add_answer(id, tag, answer)
  end
end
count('parts ' .. outcome)
count('helper_time', time)
