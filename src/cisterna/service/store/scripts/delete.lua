-- Removes a job that has ended, or with `force` any job. Returns the state that it had.
local id, force = ARGV[1], ARGV[2] == '1'
local job = record(id)
if force then
  cancel(id)
end
if force or not job.live then
  forget(id)
end
return job.state
