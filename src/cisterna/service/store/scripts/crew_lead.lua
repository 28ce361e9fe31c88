-- One step of a leader, which says what it expects and asks for the part `tag`. Pairs of a tag and
-- an answer of its own end the arguments. Returns the slots that could help, and one of
--   ANSWER and the answer     WORK: work it out
--   AHEAD and another's name  WAIT: a helper has it
local id, created, attempt, outfit, expected, tag = unpack(ARGV, 1, 6)
local quiet, losses, patience, may_go_ahead = ARGV[7], ARGV[8], tonumber(ARGV[9]), ARGV[10] == '1'
local job, slots = record(id), slots_of(outfit)
local crew = crew_of(id, job)
if not is_wanted(job) or job.created ~= created or job.attempts ~= tonumber(attempt) then
  return {0, 'WORK', ''}
end

if not crew or crew.outfit ~= outfit then
  disband(id) -- The answers of another build may differ.
  redis.call('HSET', key('crew', id), 'created', created, 'outfit', outfit, 'losses', losses,
    'opens', whole(now + quiet))
end
local is_news = not crew or crew.expected ~= expected
redis.call('HSET', key('crew', id), 'attempt', attempt, 'expected', expected)
for index = 11, #ARGV, 2 do
  add_answer(id, ARGV[index], ARGV[index + 1])
end
crew = crew_of(id, job)
keep(crew)

local function advice()
  local answer, taken = unpack(redis.call('HMGET', key('crew', id), 'answer:' .. tag, 'taken:' .. tag))
  if answer then
    return 'ANSWER', answer
  end
  local lease = tonumber(redis.call('ZSCORE', key('helping', id), tag) or 0)
  if not taken or lease <= now or now - taken > patience then
    redis.call('HSETNX', key('crew', id), 'taken:' .. tag, whole(now))
    return 'WORK', ''
  end
  local other = may_go_ahead and untaken(crew, 1)[1]
  if other then
    redis.call('HSET', key('crew', id), 'taken:' .. other.tag, whole(now))
    return 'AHEAD', other.name
  end
  return 'WAIT', ''
end

local step, text = advice()
if is_news then
  call_helpers(crew, 0)
end
return {slots, step, text}
