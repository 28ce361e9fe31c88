-- Keys: job:ID, jobs, queue:NAME, wake:NAME.
-- Stores and queues a job, unless its id is taken. Returns the record.
local id, format, kind, label, queue, analysis, kept, listed = unpack(ARGV)
local job = key('job', id)
if redis.call('EXISTS', job) == 0 then
  redis.call('HSET', job, 'format', format, 'kind', kind, 'label', label, 'queue', queue,
    'analysis', analysis, 'kept', kept, 'created', whole(now), 'attempts', 0)
  if listed == '1' then
    redis.call('ZADD', key('jobs'), whole(now), id)
  end
  enqueue(id)
end
return redis.call('HMGET', job, unpack(JOB_FIELDS))
