-- Keys: job:ID, queue:NAME:LANE, lanes:NAME, leases, pending, expiries, stats.
-- Cancels a job that has not ended. Returns the record.
cancel(ARGV[1])
return redis.call('HMGET', key('job', ARGV[1]), unpack(JOB_FIELDS))
