-- Keys: job:ID, jobs, expiries, queue:NAME, leases, stats.
-- Removes a job that has ended, or with `force` any job. Returns the state that it had.
local id, force = ARGV[1], ARGV[2] == '1'
local state = redis.call('HGET', key('job', id), 'state')
if force and is_live(id) then
  conclude(id, 'CANCELLED')
end
if not is_live(id) then
  forget(id)
end
return state
