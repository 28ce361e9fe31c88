-- Keys: job:ID, queue:NAME, leases, expiries, stats.
-- Cancels a job that has not ended. Returns the record.
local id = ARGV[1]
if is_live(id) then
  conclude(id, 'CANCELLED')
end
return redis.call('HMGET', key('job', id), unpack(JOB_FIELDS))
