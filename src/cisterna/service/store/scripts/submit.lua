-- Stores and queues a job, unless its id is taken. Returns whether it is new, and the record; or
-- QUOTA, or LOST.
local id, kind, label, queue, analysis, kept, listed, quota, is_recent, is_small = unpack(ARGV)
if record(id).state then
  return {0, job_record(id)}
end
if not has_room(id, 1, quota) then
  redis.call('UNLINK', key('pieces', 'job', id))
  return 'QUOTA'
end
if not has_pieces('job:' .. id, analysis) then
  return 'LOST'
end
create(id, 1, analysis, is_recent == '1', 'kind', kind, 'label', label, 'queue', queue,
  'kept', kept, 'created', whole(now), 'attempts', 0, 'small', is_small)
redis.call('PERSIST', key('pieces', 'job', id))
if listed == '1' then
  redis.call('ZADD', key('jobs', tenant_of(id)), whole(now), id)
end
return {1, job_record(id)}
