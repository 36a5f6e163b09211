using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>A checked destination for a plan. Without a file it is standard output.</summary>
internal sealed record PlanOutput(OutputFile? File, PlanFormat Format, ListOptions Options)
{
    public void Write(Terminal terminal, PlanDocument plan) =>
        terminal.WriteData(File, stream => Format.Write(stream, plan, Options));
}
