-- Keys: all but workers.
-- Queues again the work whose worker fell silent, replaces lost wake-ups, and drops what is past
-- its retention. Queue names end the arguments.
local cache_time = ARGV[1]

local function due(name, time)
  return ipairs(redis.call('ZRANGEBYSCORE', key(name), 0, whole(time), 'LIMIT', 0, 1000))
end

for _, id in due('expiries', now) do
  forget(id)
end
for _, id in due('batches', now) do
  if redis.call('EXISTS', key('chunks', id)) == 0 then
    forget_batch(id)
  end
end
for _, name in due('cached', now - cache_time) do
  uncache(name)
end
for _, id in due('leases', now) do
  enqueue(id)
  count('retries')
end
for index = 2, #ARGV do
  local queue = ARGV[index]
  if redis.call('EXISTS', key('lanes', queue)) > redis.call('EXISTS', key('wake', queue)) then
    redis.call('DEL', key('wake', queue)) -- A removal lets the script write when Redis is full.
    wake(queue)
  end
end
