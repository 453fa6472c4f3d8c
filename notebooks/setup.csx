// Loads LongRun into the stock .NET Interactive kernel. Every notebook starts with: #!import setup.csx
// `longrun run` has the library loaded already, and reads only the using lines below.
{
    string Above(string folder) =>
        folder is null ? null
        : System.IO.File.Exists(System.IO.Path.Combine(folder, "LongRun.slnx")) ? System.IO.Path.Combine(folder, "artifacts", "bin", "LongRun.Cli", "release")
        : Above(System.IO.Path.GetDirectoryName(folder));
    var library = Above(Environment.CurrentDirectory) ?? "";
    string Dll(string name) => System.IO.Path.Combine(library, name + ".dll");
    if (!System.IO.File.Exists(Dll("LongRun.Notebooks")))
        throw new Exception("LongRun is not built yet. In its folder, run: dotnet build src/LongRun.Cli -c Release");

    ((Microsoft.DotNet.Interactive.CSharp.CSharpKernel)Microsoft.DotNet.Interactive.Kernel.Current).AddAssemblyReferences(
        new[] { "FSharp.Core", "Deedle", "MathNet.Numerics", "LongRun", "LongRun.Data", "LongRun.Notebooks" }.Select(Dll));
}

#!csharp
using Deedle;
using LongRun;
using LongRun.Data;
using LongRun.Fiscal;
using LongRun.MediumTerm;
using LongRun.Notebooks;
using LongRun.Numerics;
using LongRun.PublicCapital;
using LongRun.RStar;
using LongRun.Sampling;
using LongRun.Scenarios;
using LongRun.Supply;

Notebook.SetUp();
