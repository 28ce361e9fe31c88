-- Gives back, as if never started, work that this build cannot run. It will not be offered it again.
local id, created, attempt, build = ARGV[1], ARGV[2], tonumber(ARGV[3]), ARGV[4]
local job = record(id)
if job.state == 'RUNNING' and job.created == created and job.attempts == attempt then
  redis.call('HDEL', key('job', id), 'started')
  redis.call('HSET', key('job', id), 'attempts', attempt - 1,
    'shelf', job.shelf and job.shelf .. ',' .. build or build)
  enqueue(id)
end
