-- Queues again the work whose worker fell silent, replaces lost wake-ups, and drops what is past
-- its retention. Returns whether Redis is full, and whether there is more to do. Queue names end
-- the arguments.
local cache_time = ARGV[1]
local AT_ONCE = 50
local full, more = is_full(), false

local function due(name, time)
  local ids = redis.call('ZRANGEBYSCORE', key(name), 0, whole(time), 'LIMIT', 0, AT_ONCE)
  more = more or #ids == AT_ONCE
  return ipairs(ids)
end

for _, id in due('expiries', now) do
  forget(id)
end
for _, id in due('batches', now) do
  if batch_state(id) and redis.call('EXISTS', key('chunks', id)) == 1 then
    touch_batch(id)
  else
    forget_batch(id)
  end
end
-- A full store gives up its cache first.
for _, name in due('cached', full and now or now - cache_time) do
  uncache(name)
end
for _, id in due('leases', now) do
  enqueue(id)
  count('retries')
end
local cancelled = redis.call('SRANDMEMBER', key('dropping'))
if cancelled then
  drop_some(cancelled)
end
if not full then
  redis.call('HDEL', key('stats'), 'overdraft')
end
for index = 2, #ARGV do
  local queue = ARGV[index]
  if redis.call('EXISTS', key('lanes', queue), key('shelves', queue)) == 0 then
    redis.call('HDEL', key('stats'), 'depth ' .. queue) -- It would still count what Redis has lost.
  elseif redis.call('EXISTS', key('wake', queue)) == 0 then
    wake(queue)
  end
end
return {full and 1 or 0, (more or cancelled) and 1 or 0}
