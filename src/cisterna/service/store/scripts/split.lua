-- Keys: job:ID, chunks:ID, leases, pending, queue:NAME:LANE, lanes:NAME, wake:NAME.
-- Replaces a chunk by one for each of its items, which end the arguments.
local id, attempts = ARGV[1], ARGV[2]
local job = record(id)
if job.live then
  retire(id, job)
  for index = 3, #ARGV do
    local single = id .. '.' .. (index - 3)
    redis.call('SADD', key('chunks', job.batch), single)
    create(single, 1, 'batch', job.batch, 'queue', job.queue, 'analysis', ARGV[index],
      'created', job.created, 'attempts', attempts)
  end
end
