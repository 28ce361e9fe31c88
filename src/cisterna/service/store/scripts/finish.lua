-- Stores an outcome. The first to arrive wins, and cancelled work takes none.
-- Returns STORED, UNWANTED, FULL or LOST. Pairs of a name and a result to cache end the arguments.
local id, created, outcome, failed, counts, even_if_full, cache_limit = unpack(ARGV, 1, 7)
-- So that a full store still ends small work, results may pass its limit by this much in all.
local OVERDRAFT_BYTES = 2^20
local MOST_EVICTED = 300

local full, job = is_full(), record(id)
if not is_wanted(job) or job.created ~= created then
  return 'UNWANTED'
end
if not has_pieces(job.batch and 'batch:' .. job.batch or 'job:' .. id, outcome) then
  return 'LOST'
end
if full and even_if_full == '0' then
  if (redis.call('HGET', key('stats'), 'overdraft') or 0) + #outcome > OVERDRAFT_BYTES then
    return 'FULL'
  end
  count('overdraft', #outcome)
end

if job.batch then
  retire(id, job)
  add_results(job.batch, outcome, job.size - failed, failed)
  touch_batch(job.batch)
else
  conclude(id, job, failed == '0' and 'SUCCEEDED' or 'FAILED')
  redis.call('HSET', key('job', id), 'outcome', outcome)
  if format_for(outcome) > 1 then
    redis.call('HSET', key('job', id), 'format', format_for(outcome))
  end
end
for name, amount in pairs(cjson.decode(counts)) do
  count(name, amount)
end

local bytes, evicted = tonumber(redis.call('HGET', key('stats'), 'cache_bytes') or 0), 0
for index = 8, full and 0 or #ARGV, 2 do
  local name, result = ARGV[index], ARGV[index + 1]
  while bytes + #result > tonumber(cache_limit) do
    local oldest = redis.call('ZRANGE', key('cached'), 0, 0)[1]
    if not oldest or evicted == MOST_EVICTED then
      return 'STORED'
    end
    bytes, evicted = uncache(oldest), evicted + 1
  end
  if redis.call('HSETNX', key('cache'), name, result) == 1 then
    redis.call('ZADD', key('cached'), whole(now), name)
    bytes = count('cache_bytes', #result)
  end
end
return 'STORED'
