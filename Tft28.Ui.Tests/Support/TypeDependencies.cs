using System.Reflection;
using System.Reflection.Emit;

namespace Tft28.Ui.Tests;

/// <summary>Finds the types that a compiled type names, in its signatures and in its code.</summary>
internal static class TypeDependencies
{
    private const BindingFlags Declared =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.DeclaredOnly;

    private const byte TwoBytePrefix = 0xFE;

    private static readonly Dictionary<ushort, OpCode> OpCodesByValue = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null))
        .ToDictionary(code => (ushort)code.Value);

    public static IEnumerable<Type> Of(Type type)
    {
        var members = type.GetMembers(Declared);
        var referenced = members.OfType<MethodBase>().SelectMany(ReferencedBy);
        Type[] named = [type.BaseType, .. type.GetInterfaces(), .. members.Concat(referenced).SelectMany(TypesIn)];
        return named.OfType<Type>().SelectMany(Unwrap).Distinct();
    }

    private static IEnumerable<Type> TypesIn(MemberInfo member) =>
        member switch
        {
            Type type => [type],
            FieldInfo field => [field.DeclaringType, field.FieldType],
            MethodInfo method =>
            [
                method.DeclaringType,
                method.ReturnType,
                .. method.GetGenericArguments(),
                .. ParametersOf(method),
            ],
            ConstructorInfo constructor => [constructor.DeclaringType, .. ParametersOf(constructor)],
            _ => [],
        };

    private static IEnumerable<Type> ParametersOf(MethodBase method) =>
        method.GetParameters().Select(parameter => parameter.ParameterType);

    /// <summary>A type with its arguments, or what an array or a reference holds.</summary>
    private static IEnumerable<Type> Unwrap(Type type) =>
        type switch
        {
            { IsGenericParameter: true } => [],
            { HasElementType: true } => Unwrap(type.GetElementType()),
            _ => [type, .. type.GenericTypeArguments.SelectMany(Unwrap)],
        };

    private static IEnumerable<MemberInfo> ReferencedBy(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var typeArguments = method.DeclaringType.GetGenericArguments();
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        var at = 0;
        while (at < code.Length)
        {
            var value = code[at] == TwoBytePrefix ? (TwoBytePrefix << 8) | code[at + 1] : code[at];
            var opCode = OpCodesByValue[(ushort)value];
            at += opCode.Size;
            if (NamesMember(opCode.OperandType))
            {
                yield return method.Module.ResolveMember(
                    BitConverter.ToInt32(code, at),
                    typeArguments,
                    methodArguments
                );
            }

            at += OperandSize(opCode.OperandType, code, at);
        }
    }

    private static bool NamesMember(OperandType operand) =>
        operand
            is OperandType.InlineField
                or OperandType.InlineMethod
                or OperandType.InlineType
                or OperandType.InlineTok;

    private static int OperandSize(OperandType operand, byte[] code, int at) =>
        operand switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
            OperandType.InlineVar => 2,
            OperandType.InlineI8 or OperandType.InlineR => 8,
            OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
            _ => 4,
        };
}
