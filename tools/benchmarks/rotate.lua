-- Sends the requests of a file in turn, and counts the answers that have the expected status and text.
-- Arguments: the file (a path, a header's name and its value on each line, tab-separated), status, text.

local threads = {}
local requests = {}
local position = 0
local expected_status, expected_text

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  for line in io.lines(args[1]) do
    local path, name, value = line:match("([^\t]*)\t([^\t]*)\t([^\t]*)")
    table.insert(requests, wrk.format("GET", path, { [name] = value }))
  end
  expected_status, expected_text = tonumber(args[2]), args[3]
  correct, wrong = 0, 0
end

function request()
  position = position % #requests + 1
  return requests[position]
end

function response(status, headers, body)
  if status == expected_status and (body or ""):find(expected_text, 1, true) then
    correct = correct + 1
  else
    wrong = wrong + 1
  end
end

function done(summary, latency)
  local errors = summary.errors
  local correct, wrong = 0, errors.connect + errors.read + errors.write + errors.timeout
  for _, thread in ipairs(threads) do
    correct = correct + thread:get("correct")
    wrong = wrong + thread:get("wrong")
  end
  io.write(string.format("%d %d %d %d %d\n",
    correct, wrong, summary.duration, latency:percentile(50), latency:percentile(99)))
end
