using System.Numerics;
using System.Reflection;

namespace ColorGen.Generator.Tests.Declarations;

/// <summary>A member that a request gets without a new option leaves a user's name its meaning.</summary>
public class GivingWayTests
{
    private const string Attribute = """[ColorSum("gggg", Correlators = true)]""";
    private const string Own = "public static int CorrelateSum(object? trees, object? matrix) => 7;";
    private const string Use = "public static int Use() => CorrelateSum(null, null);";

    [Theory]
    [InlineData($"{Attribute} public partial class Sums {{ {Own} {Use} }}")]
    [InlineData($"public class Base {{ {Own} }} {Attribute} public partial class Sums : Base {{ {Use} }}")]
    [InlineData($"public partial class Outer {{ {Own} {Attribute} public partial class Sums {{ {Use} }} }}")]
    public void The_users_member_is_called_and_Instance_keeps_the_sum(string source)
    {
        Type type = Build.Of(source).Load().GetTypes().Single(type => type.Name == "Sums");
        var sums = (ColorSumEvaluator)type.GetProperty("Instance")!.GetValue(null)!;
        var matrix = new double[16];

        sums.CorrelateSum([1, 0, Complex.ImaginaryOne, 0], matrix);

        Assert.Equal(7, type.GetMethod("Use")!.Invoke(null, null));
        Assert.Equal(2 * 3 * 288, matrix[0], 1e-9);
        Assert.DoesNotContain(
            type.GetMethods(BindingFlags.Public | BindingFlags.Static),
            method => method.Name == "CorrelateSum" && method.ReturnType == typeof(void));
    }

    [Fact]
    public void Without_a_namesake_the_static_member_is_there() =>
        Assert.Single(Build.Of($"{Attribute} partial class Sums;").TypeNamed("Sums").GetMembers("CorrelateSum"));
}
