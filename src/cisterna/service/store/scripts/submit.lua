-- Keys: job:ID, jobs:TENANT, pending, queue:NAME:LANE, lanes:NAME, wake:NAME.
-- Stores and queues a job, unless its id is taken. Returns the record, or QUOTA.
local id, kind, label, queue, analysis, kept, listed, quota = unpack(ARGV)
if redis.call('EXISTS', key('job', id)) == 0 then
  if not has_room(id, 1, quota) then
    return 'QUOTA'
  end
  create(id, 1, 'kind', kind, 'label', label, 'queue', queue, 'analysis', analysis,
    'kept', kept, 'created', whole(now), 'attempts', 0)
  if listed == '1' then
    redis.call('ZADD', key('jobs', tenant_of(id)), whole(now), id)
  end
end
return redis.call('HMGET', key('job', id), unpack(JOB_FIELDS))
