using BenchmarkDotNet.Attributes;
using LongRun.Data;
using LongRun.RStar;

namespace LongRun.Benchmarks;

[MemoryDiagnoser]
public class OlgBenchmarks
{
    private readonly OlgEconomy _economy = RStarData.Economy(RStarData.Aggregates());

    [Benchmark]
    public RecursiveSimulation Simulate() => Olg.Simulate(_economy);

    [Benchmark]
    public object Decompose() => Olg.Decompose(_economy);

    internal static object Peer()
    {
        var benchmark = new OlgBenchmarks();
        var economy = benchmark._economy;
        return new
        {
            economy.Parameters,
            economy.Drivers,
            new OlgSimulator(economy).Start,
            Answer = benchmark.Simulate().Path.Periods.Select(period => period.AgreedRate),
            Ms = Peers.Milliseconds(() => benchmark.Simulate()),
        };
    }
}
