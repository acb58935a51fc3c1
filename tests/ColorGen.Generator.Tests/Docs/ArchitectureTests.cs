using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Extensions;
using ArchUnitNET.Loader;
using ColorGen.Core;
using ColorGen.Core.Bases;
using ColorGen.Tests;

namespace ColorGen.Generator.Tests.Docs;

/// <summary>Holds the compiled code to what docs/architecture.md says of it.</summary>
public partial class ArchitectureTests
{
    private const string Core = "ColorGen.Core";

    private static readonly Architecture s_code =
        new ArchLoader().LoadAssemblies(typeof(Basis).Assembly, typeof(ColorSumGenerator).Assembly).Build();

    /// <summary>The folders in the page's table of stages, in its order, after the helpers in the root.</summary>
    private static readonly List<string> s_stages =
    [
        "",
        .. File.ReadLines(Path.Combine(Checkout.Root, "docs", "architecture.md"))
            .SkipWhile(line => !line.StartsWith("| Folder", StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|'))
            .SelectMany(line => Quoted().Matches(line.Split('|')[1]), (_, match) => match.Groups[1].Value),
        nameof(SumCompiler),
    ];

    private static IEnumerable<IType> CoreTypes => s_code.Types.Where(IsInCore);

    [Fact]
    public void The_page_lists_every_stage() => Assert.Equal(s_stages.Order(), CoreTypes.Select(StageOf).Distinct().Order());

    [Fact]
    public void A_stage_knows_only_those_before_it() =>
        AssertNoUse((user, used) => IsInCore(used) && s_stages.IndexOf(StageOf(used)) > s_stages.IndexOf(StageOf(user)));

    [Fact]
    public void Nothing_outside_Bases_asks_for_the_class_of_a_basis() =>
        AssertNoUse((user, used) => StageOf(user) != "Bases" && used is Class { BaseClass: not null } basis
            && basis.InheritedClasses.Any(parent => parent.FullName == typeof(Basis).FullName));

    [Fact]
    public void Printers_work_out_no_colour()
    {
        static bool IsColorWork(IType type) =>
            StageOf(type) is "Matrices" or "Maps" or "Symmetry" or "Amplitudes" or "Blocks" or "Lowering";

        AssertNone(CalledFrom(type => StageOf(type) == "Printing").Where(IsColorWork).Select(type => type.FullName));

        // The search does see through a call: an overview reaches its matrices only by way of another type.
        Assert.Contains(CalledFrom(type => type.Name == "Overview"), IsColorWork);
    }

    [Fact]
    public void Core_uses_no_Roslyn_and_no_files() =>
        AssertNoUse((_, used) => used.FullName.StartsWith("Microsoft.CodeAnalysis.C", StringComparison.Ordinal)
            || used.FullName is "System.IO.File" or "System.IO.Directory" or "System.Console");

    [Fact]
    public void The_analyzer_carries_only_what_the_generator_calls()
    {
        var reached = new HashSet<IType>(s_code.Types.Where(type => !IsInCore(type)));
        for (var open = new Stack<IType>(reached); open.TryPop(out IType? type);)
        {
            foreach (IType used in UsedBy(type).Where(IsInCore).Where(reached.Add))
                open.Push(used);
        }

        // The compiler copies constants into their users, and leaves no trace of where they came from.
        AssertNone(CoreTypes.Where(type => !type.IsNested && type.Members.OfType<MethodMember>().Any())
            .Except(reached).Select(type => type.FullName));
    }

    /// <summary>The types of all methods in Core that some types call, directly or through other methods.</summary>
    private static IEnumerable<IType> CalledFrom(Func<IType, bool> isCaller)
    {
        HashSet<MethodMember> reached = [.. CoreTypes.Where(isCaller).SelectMany(type => type.Members.OfType<MethodMember>())];
        for (var open = new Stack<MethodMember>(reached); open.TryPop(out MethodMember? method);)
        {
            foreach (MethodMember called in method.GetCalledMethods().Where(next => IsInCore(next.DeclaringType)))
            {
                if (reached.Add(called))
                    open.Push(called);
            }
        }
        return reached.Select(method => method.DeclaringType).Distinct();
    }

    private static void AssertNoUse(Func<IType, IType, bool> isForbidden) => AssertNone(
        from user in CoreTypes
        from used in UsedBy(user)
        where isForbidden(user, used)
        select $"{user.FullName} uses {used.FullName}");

    private static void AssertNone(IEnumerable<string> faults) =>
        Assert.True(!faults.Any(), string.Join('\n', faults.Distinct()));

    private static IEnumerable<IType> UsedBy(IType type) => type.Dependencies
        .SelectMany(use => use.TargetGenericArguments.Select(argument => argument.Type).Prepend(use.Target))
        .Where(used => !used.IsGenericParameter);

    private static bool IsInCore(IType type) => type.Namespace.FullName.StartsWith(Core, StringComparison.Ordinal);

    private static string StageOf(IType type) => type.FullName.StartsWith(typeof(SumCompiler).FullName!, StringComparison.Ordinal)
        ? nameof(SumCompiler)
        : type.Namespace.FullName.Split('.').ElementAtOrDefault(2) ?? "";

    [GeneratedRegex(@"`(\w+)`")]
    private static partial Regex Quoted();
}
