# Measures a test run with Ruby's own Coverage module, and writes LCOV into the folder that ASSAY_COVERAGE names.
require "coverage"

module AssayCoverage
  FOLDER = ENV.fetch("ASSAY_COVERAGE")

  def self.write
    records = Coverage.peek_result.map { |path, counts| record(path, counts) }
    File.write(File.join(FOLDER, "lcov-#{Process.pid}.info"), records.join)
  rescue RuntimeError
    # The measurement has been stopped, and was written then.
  end

  def self.record(path, counts)
    lines = counts[:lines].each_with_index.filter_map { |hits, index| "DA:#{index + 1},#{hits}\n" if hits }
    branches = counts[:branches].flat_map do |(_, block, line), arms|
      arms.map { |(_, arm), hits| "BRDA:#{line},#{block},#{arm},#{hits}\n" }
    end
    "SF:#{path}\n#{lines.join}#{branches.join}end_of_record\n"
  end

  # SimpleCov ends the measurement by taking its result.
  def result(...)
    AssayCoverage.write
    super
  end
end

Coverage.start(lines: true, branches: true)
Coverage.singleton_class.prepend(AssayCoverage)
at_exit { AssayCoverage.write }
