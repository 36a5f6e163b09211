using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

// With hardware intrinsics off, every kernel runs its scalar twin.
Job quick = Job.Default.WithWarmupCount(3).WithIterationCount(5).WithIterationTime(TimeInterval.FromMilliseconds(100))
    .WithEnvironmentVariable("DOTNET_TieredCompilation", "0");
ManualConfig config = DefaultConfig.Instance
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddJob(quick.WithId("Vector").AsBaseline())
    .AddJob(quick.WithEnvironmentVariable("DOTNET_EnableHWIntrinsic", "0").WithId("Scalar"))
    .HideColumns("EnvironmentVariables", "Error", "RatioSD", "Alloc Ratio");
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
