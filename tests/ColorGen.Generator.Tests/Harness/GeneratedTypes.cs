using System.Reflection;

namespace ColorGen.Generator.Tests.Harness;

/// <summary>Reaches generated code in a loaded assembly.</summary>
internal static class GeneratedTypes
{
    /// <summary>The <c>Instance</c> of a type, given as in <c>Physics.Outer`1+Sums</c>.</summary>
    public static ColorSumEvaluator Sums(this Assembly assembly, string name = "Sums")
    {
        Type type = assembly.GetType(name, throwOnError: true)!;
        if (type.IsGenericTypeDefinition)
            type = type.MakeGenericType([.. type.GetGenericArguments().Select(_ => typeof(int))]);
        return type.GetMethod("get_Instance")!.CreateDelegate<Func<ColorSumEvaluator>>()();
    }
}
