-- Replaces a chunk by one for each of its items, which end the arguments.
local id, created, attempts = ARGV[1], ARGV[2], ARGV[3]
local job = record(id)
if is_wanted(job) and job.created == created then
  local release = redis.call('HGET', key('job', id), 'release') or ''
  retire(id, job)
  for index = 4, #ARGV do
    local single = id .. '.' .. (index - 4)
    redis.call('SADD', key('chunks', job.batch), single)
    if job.shelf then
      redis.call('HSET', key('job', single), 'shelf', job.shelf)
    end
    create(single, 1, ARGV[index], false, 'batch', job.batch, 'queue', job.queue,
      'created', job.created, 'attempts', attempts, 'release', release)
  end
end
