# Reports Minitest's results to Assay. It loads no gem, so that Bundler still chooses every version.
module AssayMinitest
  REQUEST = File.read(ENV.fetch("ASSAY_REQUEST"), encoding: "UTF-8")
  EVENTS = File.join(File.dirname(ENV.fetch("ASSAY_REQUEST")), "events.jsonl")

  def self.emit(event)
    require "json"
    File.write(EVENTS, "#{JSON.generate(event)}\n", mode: "a")
  end

  def self.identify(suite, name)
    { id: "#{suite}##{name}", titles: [suite.to_s, name.to_s.sub(/\Atest_\d{4}_/, "")] }
  end

  def start
    AssayMinitest.emit(event: "ready")
    super
  end

  def prerecord(suite, name)
    AssayMinitest.emit(event: "start", **AssayMinitest.identify(suite.name, name))
    super
  end

  def record(result)
    event = result.skipped? ? "skipped" : result.passed? ? "passed" : "failed"
    file, line = result.source_location
    failure = event == "failed" ? { message: result.failure.message.scrub, details: result.to_s.scrub } : {}
    identity = AssayMinitest.identify(result.klass, result.name)
    AssayMinitest.emit(event: event, file: file, line: line, durationMs: result.time * 1000, **identity, **failure)
    super
    raise Interrupt if event == "failed" && REQUEST.include?('"bail":true')
  end

  watcher = TracePoint.new(:end) do |point|
    next unless Module.instance_method(:name).bind(point.self).call == "Minitest::CompositeReporter"

    point.self.prepend(AssayMinitest)
    watcher.disable
  end
  watcher.enable
end
