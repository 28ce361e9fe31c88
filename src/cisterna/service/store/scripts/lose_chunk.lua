-- Removes a chunk that cannot be run, with no outcome.
local id, created = ARGV[1], ARGV[2]
local job = record(id)
if job.live and job.created == created then
  drop_chunk(id, job)
end
