-- Keys: queue:NAME, leases, job:ID.
-- Starts the oldest job of the queues that follow the lease among the arguments.
local lease = ARGV[1]
local id, created, queue
for index = 2, #ARGV do
  local head = redis.call('ZRANGE', key('queue', ARGV[index]), 0, 0, 'WITHSCORES')
  if head[1] and (not id or tonumber(head[2]) < created) then
    id, created, queue = head[1], tonumber(head[2]), ARGV[index]
  end
end
if not id then
  return nil
end
local job = key('job', id)
redis.call('ZREM', key('queue', queue), id)
redis.call('ZADD', key('leases'), whole(now + lease), id)
redis.call('HSET', job, 'state', 'RUNNING', 'started', whole(now))
local attempt = redis.call('HINCRBY', job, 'attempts', 1)
announce(id)
return {id, queue, attempt, now - created, unpack(redis.call('HMGET', job, 'format', 'analysis'))}
