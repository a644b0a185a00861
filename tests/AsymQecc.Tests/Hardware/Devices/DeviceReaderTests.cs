namespace AsymQecc.Tests;

public class DeviceReaderTests
{
    [Fact]
    public void A_file_is_read_as_people_write_it()
    {
        var device = Device.Parse(
            "\uFEFF// A trap.\r\n"
                + """
                { QUBITS: 12, /* of 20 */
                  "TwoQubit": {"gates": ["cz", "Cnot",], "error": {"zi": 1e-3,}, "idle": 0.03},
                  'reset': {"error": .002}, # measured
                  "wait": {"idle": {"T1": 100, "t2": 50, "duration": 1}},
                }
                """
        );
        Assert.Equal((12, 0.002, 0.0), (device.Qubits, device.ResetFlip, device.MeasurementFlip));
        Assert.Equal([PauliAxis.Z, PauliAxis.X], device.GateAxes);
        Assert.Equal(
            (PauliString.Parse("ZI"), 1e-3),
            Assert.Single(device.PairError!.Errors.Zip(device.PairError.Probabilities), error => error.Second > 0)
        );
        Assert.Equal(0.01, device.Idling[(int)LayerKind.TwoQubit].Py, 1e-15);
        Assert.Equal(
            ((1 - Math.Exp(-0.02)) / 2) - ((1 - Math.Exp(-0.01)) / 4),
            device.Idling[(int)LayerKind.Wait].Pz,
            1e-15
        );
        Assert.Null(device.SingleError);
    }

    [Theory]
    [InlineData(
        "'mesurement': {}",
        "Line 2, column 1: the key 'mesurement' is not known here; use one of qubits, twoQubit, oneQubit, reset, measurement"
    )]
    [InlineData("'wait': {'error': 0.1}", "column 10: the key 'error' is not known here; use one of idle")]
    [InlineData(
        "'reset': {'error': 5}",
        "column 11: 'error' must be one probability from 0 to 1, not '5'; write 1% as 0.01"
    )]
    [InlineData("'reset': {'error': NaN}", "from 0 to 1")]
    [InlineData("'reset': {'error': {'X': 0.1}}", "one probability")]
    [InlineData("'reset': 0.1", "'reset' must be an object")]
    [InlineData("'oneQubit': {'error': {'X': 0.6, 'Z': 0.6}}", "add up to 1.2")]
    [InlineData("'oneQubit': {'error': {'XX': 0.1}}", "use one of X, Y, Z")]
    [InlineData("'wait': {'idle': {'t1': 1, 't2': 1}}", "\"duration\" is missing")]
    [InlineData("'Qubits': 6", "given twice")]
    [InlineData("'reset': {} 'wait': {}", "Line 2, column 13: expected a comma or }")]
    [InlineData("/* open", "expected a key")]
    [InlineData("'wait': [[[[[[[[[[[[[[[[[[[[", "nested too deeply")]
    public void A_fault_is_named_with_its_place_and_remedy(string member, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<FormatException>(() => Device.Parse($"{{'qubits': 5, 'twoQubit': {{}},\n{member}}}")).Message
        );

    [Theory]
    [InlineData("", "expected a value")]
    [InlineData("[]", "a device must be an object")]
    [InlineData("{twoQubit: {}}", "no size")]
    [InlineData("{qubits: 5}", "no two-qubit gate")]
    [InlineData("{qubits: 1, twoQubit: {}}", "from 2 up")]
    [InlineData("{qubits: 5.5, twoQubit: {}}", "whole number")]
    [InlineData("{qubits: 5, twoQubit: {gates: ['iSWAP']}}", "list CZ, CX or CY")]
    public void What_a_device_needs_is_asked_for(string text, string message) =>
        Assert.Contains(message, Assert.Throws<FormatException>(() => Device.Parse(text)).Message);
}
