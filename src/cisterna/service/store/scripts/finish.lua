-- Keys: job:ID, batch:ID, results:ID, chunks:ID, leases, pending, expiries, cache, cached, stats.
-- Stores an outcome. The first to arrive wins, and cancelled work takes none.
-- Pairs of a name and a result to cache end the arguments.
local id, outcome, failed, counts, cache_limit = ARGV[1], ARGV[2], tonumber(ARGV[3]), ARGV[4], tonumber(ARGV[5])
local job = record(id)
if not job.live then
  return 0
end
if job.batch then
  retire(id, job)
  redis.call('RPUSH', key('results', job.batch), outcome)
  redis.call('HINCRBY', key('batch', job.batch), 'succeeded', job.size - failed)
  redis.call('HINCRBY', key('batch', job.batch), 'failed', failed)
  touch_batch(job.batch)
else
  conclude(id, job, failed == 0 and 'SUCCEEDED' or 'FAILED')
  redis.call('HSET', key('job', id), 'outcome', outcome)
end
for name, amount in pairs(cjson.decode(counts)) do
  count(name, amount)
end
local added = 0
for index = 6, #ARGV, 2 do
  if redis.call('HSETNX', key('cache'), ARGV[index], ARGV[index + 1]) == 1 then
    redis.call('ZADD', key('cached'), whole(now), ARGV[index])
    added = added + #ARGV[index + 1]
  end
end
local bytes = added > 0 and count('cache_bytes', added) or 0
while bytes > cache_limit do
  bytes = uncache(redis.call('ZRANGE', key('cached'), 0, 0)[1])
end
return 1
