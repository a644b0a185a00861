using AsymQecc.Benchmarks;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

switch (args)
{
    case ["builds", var packages, .. var patterns]:
        BuildTimes.ReportSingleClasses(packages, string.Join('|', patterns));
        break;

    case ["circuit-build", var packages, var circuit]:
        BuildTimes.ReportCircuit(packages, circuit);
        break;

    case ["scaling", var packages]:
        BuildTimes.ReportScaling(packages);
        break;

    case ["rounds"]:
        Latencies.ReportRounds();
        break;

    case ["rounds", var asymqecc, var stim, var tesseract]:
        new RivalDecoder(asymqecc, stim, tesseract).ReportRounds();
        break;

    case ["circuit", var circuit, var shots, var rounds, .. var gaps]:
        CircuitLatencies.Report(circuit, shots, int.Parse(rounds, provider: null), gaps);
        break;

    case ["lookup", var circuit, var shots, var rounds]:
        LookupLatencies.Report(circuit, shots, int.Parse(rounds, provider: null));
        break;

    case ["faults", var circuit]:
        new FaultPatterns(circuit).ReportAllPairs();
        break;
    case ["faults", var circuit, var size, var count]:
        new FaultPatterns(circuit).ReportNeighbours(int.Parse(size, provider: null), int.Parse(count, provider: null));
        break;

    case ["fit", var asymqecc, var stim, .. var devices]:
        ScratchFolder.Use(scratch => new DeviceFit(asymqecc, stim, scratch).Report(devices));
        break;

    case ["sycamore", var asymqecc, var data]:
        ScratchFolder.Use(scratch => new SycamoreFit(asymqecc, data, scratch).Report());
        break;

    case ["likelihood"]:
        Latencies.ReportLikelihood();
        break;

    case ["likelihood", var asymqecc, var stim, var tesseract]:
        new RivalDecoder(asymqecc, stim, tesseract).ReportLargeCode();
        break;

    case ["cancellation"]:
        CancellationDelays.Report();
        break;

    case ["first-decode", var program]:
        FirstDecodeTimes.Report(program);
        break;

    case ["simulate", var asymqecc, var stim]:
        SimulationRates.Report(asymqecc, stim);
        break;

    default:
        // In this process, so that the generator is not built again for each class.
        IConfig config = DefaultConfig
            .Instance.AddJob(
                Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithMaxIterationCount(20).AsDefault()
            )
            .AddDiagnoser(MemoryDiagnoser.Default);
        BenchmarkSwitcher.FromAssembly(typeof(Nine).Assembly).Run(args, config);
        break;
}
