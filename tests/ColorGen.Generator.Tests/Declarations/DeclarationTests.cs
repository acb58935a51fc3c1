using System.Reflection;

namespace ColorGen.Generator.Tests.Declarations;

/// <summary>Wherever a type stands, its code compiles without a warning and sums correctly.</summary>
public class DeclarationTests
{
    /// <summary>A class with nearly every kind of member, so that all the printer's names meet the user's.</summary>
    private const string Everything = """[ColorSum("qbq g a", Loop = 1, Correlators = true, Flows = true, Expansion = true)]""";

    [Theory]
    [InlineData("Sums", "# static partial class Sums;")]
    [InlineData("Sums", "# public sealed partial class Sums { }")]
    [InlineData("Sums", "# abstract partial class Sums(int seed) { public int Seed => seed; }")]
    [InlineData("Sums", "# partial struct Sums;")]
    [InlineData("Sums", "# public readonly ref partial struct Sums;")]
    [InlineData("Sums", "# partial record Sums(double Energy);")]
    [InlineData("Sums", "# partial record class Sums;")]
    [InlineData("Sums", "# readonly partial record struct Sums(double Energy);")]
    [InlineData("Sums`1", "# partial class Sums<T> where T : struct;")]
    [InlineData("Sums", "# [System.Obsolete(\"Old\")] public static partial class Sums;")]
    [InlineData("class", "# static partial class @class;")]
    [InlineData("Σύνολο", "# static partial class Σύνολο;")]
    [InlineData("A.B.Sums", "namespace A.B; # static partial class Sums;")]
    [InlineData("A.B.C.Sums", "namespace A { namespace B.C { # static partial class Sums; } }")]
    [InlineData("event.int.Sums", "namespace @event.@int; # static partial class Sums;")]
    [InlineData("Outer+Sums", "public static partial class Outer { # private static partial class Sums; }")]
    [InlineData("Outer+Sums", "partial struct Outer { # internal partial struct Sums; }")]
    [InlineData("IOuter+Sums", "partial interface IOuter { # static partial class Sums; }")]
    [InlineData("A+B+Sums", "partial record A { protected partial record struct B { # partial class Sums; } }")]
    [InlineData("Outer`2+Sums", "partial class Outer<T, @in> where T : new() { # static partial class Sums; }")]
    [InlineData("Outer`4+Sums", "partial class Outer<V, L, TVector, TLanes> { # static partial class Sums; }")]
    [InlineData("IOuter`1+Sums`1", "partial interface IOuter<TA> { # partial struct Sums<TB>; }")]
    [InlineData("Program+Sums", "return; partial class Program { # static partial class Sums; }")]
    public void Any_type_in_any_place_gets_its_sums(string name, string source) => AssertWorks(name, source);

    [Theory]
    [InlineData("namespace Physics; class System; class Complex; struct Vector512; # static partial class Sums;")]
    [InlineData("namespace Physics; class ColorGen; class Span<T>; class ReadOnlySpan<T>; # static partial class Sums;")]
    [InlineData("namespace Physics; class Leg; class SubamplitudeBasis; class ImmutableArray<T>; # static partial class Sums;")]
    [InlineData("namespace Physics; class Math; class Batch; class Check; class Kernels; # static partial class Sums;")]
    [InlineData("class Complex; class Point; class Span<T>; class Leg; namespace Physics { # static partial class Sums; }")]
    [InlineData("class Data; class Evaluator; class Check; class Math; class V; namespace Physics { # partial class Sums; }")]
    [InlineData("global using Complex = int; namespace Physics; # static partial class Sums;")]
    [InlineData("namespace Physics; # partial class Sums { class System; class Complex; public int Vector512 => 0; }")]
    [InlineData("namespace Physics; # public partial class Sums { public int Batch, Point, Check, Math, tree, results; }")]
    [InlineData("namespace Physics; public class Base { public int Born, Nc, Instance; } # partial class Sums : Base;")]
    [InlineData("namespace Physics; # partial class Sums { public static double Born(double squared) => squared; }")]
    public void The_users_own_names_do_no_harm(string source) => AssertWorks("Physics.Sums", source);

    [Theory]
    [InlineData("Complex")]
    [InlineData("System")]
    [InlineData("Vector512")]
    [InlineData("Kernels")]
    [InlineData("Evaluator")]
    public void The_type_itself_may_have_a_name_that_generated_code_uses(string name) =>
        AssertWorks($"Physics.{name}", $"namespace Physics; # static partial class {name};");

    [Fact]
    public void A_type_may_be_split_over_files() => AssertWorks(
        "Sums", "# partial class Sums;", "public static partial class Sums { public const int Twice = 2 * TreeSize; }");

    [Fact]
    public void A_type_may_derive_from_another_with_sums() =>
        AssertWorks("Sums", """[ColorSum("gggg")] partial class Base; # partial class Sums : Base;""");

    [Fact]
    public void Types_with_like_names_each_get_their_own_sums()
    {
        Assembly assembly = Build.Of("""
            namespace A { [ColorSum("ggg", Nc = 2)] partial class Qq; [ColorSum("ggg", Nc = 3)] partial class QQ; }
            namespace a { [ColorSum("ggg", Nc = 4)] partial class Qq; }
            namespace B { [ColorSum("ggg", Nc = 5)] partial class Qq; [ColorSum("ggg", Nc = 6)] partial class Qq<T>; }
            namespace B { partial class Qq { [ColorSum("ggg", Nc = 7)] partial class Inner; } }
            namespace B { [ColorSum("ggg", Nc = 8)] partial class Qq_Inner; }
            """).Load();

        string[] names = ["A.Qq", "A.QQ", "a.Qq", "B.Qq", "B.Qq`1", "B.Qq+Inner", "B.Qq_Inner"];
        Assert.Equal([2, 3, 4, 5, 6, 7, 8], names.Select(name => assembly.Sums(name).Nc));
    }

    [Fact]
    public void Arguments_may_be_named_constants_and_the_attribute_may_have_an_alias()
    {
        ColorSumEvaluator sums = Build.Of("""
            using Colors = ColorGen.ColorSumAttribute;

            [Colors(process: $"{Pair} gg", Nc = Options.Colors + 1, Normalization = Options.Half, TreeStructures = [Line])]
            static partial class Sums
            {
                const string Pair = "qbq", Line = "T(3,4," + "2,1)";
            }

            static class Options
            {
                public const int Colors = 4;
                public const ColorNormalization Half = ColorNormalization.Half;
            }
            """).Load().Sums();

        // N C_F² for N = 5.
        Assert.Equal(5 * 2.4 * 2.4, sums.Born([1]), 1e-12);
    }

    private static void AssertWorks(string name, params string[] files)
    {
        ColorSumEvaluator sums = Build.Of([.. files.Select(file => file.Replace("#", Everything))]).Load().Sums(name);

        // tr(λᵃλᵃ) = N² − 1.
        Assert.Equal(8, sums.Born([1]), 1e-12);
    }
}
