// The part of Spark Connect's protocol that we use. A test holds each field to the .proto files in Spark's own jar.
// A `Relation` within another message is declared as bytes, so that one from the server goes back with nothing lost.
import protobuf from 'protobufjs';

const DEFINITIONS = `
syntax = "proto3";

message UserContext { string user_id = 1; }
message KeyValue { string key = 1; optional string value = 2; }
message Plan { oneof op_type { bytes root = 1; Command command = 2; } }

message Relation {
  oneof rel_type {
    Read read = 2; Project project = 3; Filter filter = 4; Limit limit = 8; SQL sql = 10;
    LocalRelation local_relation = 11; ToDF to_df = 18; Parse parse = 30; Join join = 5;
    Aggregate aggregate = 9; Drop drop = 21; Hint hint = 24;
  }
}
message Read {
  message DataSource { string format = 1; optional string schema = 2; map<string, string> options = 3; repeated string paths = 4; }
  DataSource data_source = 2;
}
message Project { bytes input = 1; repeated Expression expressions = 3; }
message Filter { bytes input = 1; Expression condition = 2; }
message Limit { bytes input = 1; int32 limit = 2; }
message Drop { bytes input = 1; repeated string column_names = 3; }
message Hint { bytes input = 1; string name = 2; }
message SQL { string query = 1; }
message LocalRelation { optional bytes data = 1; optional string schema = 2; }
message ToDF { bytes input = 1; repeated string column_names = 2; }
message Parse {
  enum ParseFormat { PARSE_FORMAT_UNSPECIFIED = 0; PARSE_FORMAT_JSON = 2; }
  bytes input = 1; ParseFormat format = 2;
}
message Join {
  enum JoinType { JOIN_TYPE_UNSPECIFIED = 0; JOIN_TYPE_LEFT_OUTER = 3; }
  bytes left = 1; bytes right = 2; Expression join_condition = 3; JoinType join_type = 4;
}
message Aggregate {
  enum GroupType { GROUP_TYPE_UNSPECIFIED = 0; GROUP_TYPE_GROUPBY = 1; }
  bytes input = 1; GroupType group_type = 2; repeated Expression grouping_expressions = 3;
  repeated Expression aggregate_expressions = 4;
}
message Expression { message ExpressionString { string expression = 1; } ExpressionString expression_string = 4; }

message Command {
  oneof command_type {
    WriteOperation write_operation = 2; CreateDataFrameViewCommand create_dataframe_view = 3; SqlCommand sql_command = 5;
  }
}
message SqlCommand { string sql = 1; }
message CreateDataFrameViewCommand { bytes input = 1; string name = 2; bool replace = 4; }
message WriteOperation {
  enum SaveMode { SAVE_MODE_UNSPECIFIED = 0; SAVE_MODE_OVERWRITE = 2; }
  bytes input = 1; string source = 2; string path = 3; SaveMode mode = 5; map<string, string> options = 9;
}

message DataType {
  message Plain {}
  message Decimal { int32 scale = 1; int32 precision = 2; }
  message Interval { optional int32 start_field = 1; optional int32 end_field = 2; }
  message StructField { string name = 1; DataType data_type = 2; bool nullable = 3; }
  message Struct { repeated StructField fields = 1; }
  message Array { DataType element_type = 1; bool contains_null = 2; }
  message Map { DataType key_type = 1; DataType value_type = 2; bool value_contains_null = 3; }
  oneof kind {
    Plain null = 1; Plain binary = 2; Plain boolean = 3; Plain byte = 4; Plain short = 5; Plain integer = 6;
    Plain long = 7; Plain float = 8; Plain double = 9; Decimal decimal = 10; Plain string = 11; Plain char = 12;
    Plain var_char = 13; Plain date = 14; Plain timestamp = 15; Plain timestamp_ntz = 16; Plain calendar_interval = 17;
    Interval year_month_interval = 18; Interval day_time_interval = 19; Array array = 20; Struct struct = 21; Map map = 22;
  }
}

message ExecutePlanRequest {
  message RequestOption { ReattachOptions reattach_options = 1; }
  string session_id = 1; UserContext user_context = 2; Plan plan = 3; string client_type = 4;
  repeated RequestOption request_options = 5; string operation_id = 6;
}
message ReattachOptions { bool reattachable = 1; }
message ExecutePlanResponse {
  message ArrowBatch { int64 row_count = 1; bytes data = 2; optional int64 start_offset = 3; }
  message SqlCommandResult { bytes relation = 1; }
  message ResultComplete {}
  message Metrics {
    message MetricValue { int64 value = 2; }
    message MetricObject { string name = 1; int64 plan_id = 2; map<string, MetricValue> execution_metrics = 4; }
    repeated MetricObject metrics = 1;
  }
  message ExecutionProgress {
    message StageInfo { int64 num_tasks = 2; int64 num_completed_tasks = 3; int64 input_bytes_read = 4; }
    repeated StageInfo stages = 1;
  }
  ArrowBatch arrow_batch = 2; Metrics metrics = 4; SqlCommandResult sql_command_result = 5; DataType schema = 7;
  string response_id = 13; ResultComplete result_complete = 14; ExecutionProgress execution_progress = 18;
}
message ReattachExecuteRequest {
  string session_id = 1; UserContext user_context = 2; string operation_id = 3; string client_type = 4;
  optional string last_response_id = 5;
}
message ReleaseExecuteRequest {
  message ReleaseAll {}
  message ReleaseUntil { string response_id = 1; }
  string session_id = 1; UserContext user_context = 2; string operation_id = 3; string client_type = 4;
  oneof release { ReleaseAll release_all = 5; ReleaseUntil release_until = 6; }
}
message ReleaseExecuteResponse {}

message AnalyzePlanRequest {
  message SparkVersion {}
  string session_id = 1; UserContext user_context = 2; string client_type = 3;
  SparkVersion spark_version = 10;
}
message AnalyzePlanResponse {
  message SparkVersion { string version = 1; }
  SparkVersion spark_version = 8;
}

message ConfigRequest {
  message Set { repeated KeyValue pairs = 1; }
  message GetOption { repeated string keys = 1; }
  message Operation { oneof op_type { Set set = 1; GetOption get_option = 4; } }
  string session_id = 1; UserContext user_context = 2; Operation operation = 3; string client_type = 4;
}
message ConfigResponse { repeated KeyValue pairs = 2; }

message InterruptRequest {
  enum InterruptType { INTERRUPT_TYPE_UNSPECIFIED = 0; INTERRUPT_TYPE_ALL = 1; }
  string session_id = 1; UserContext user_context = 2; string client_type = 3; InterruptType interrupt_type = 4;
}
message InterruptResponse {}
message ReleaseSessionRequest { string session_id = 1; UserContext user_context = 2; string client_type = 3; }
message ReleaseSessionResponse {}

message FetchErrorDetailsRequest { string session_id = 1; UserContext user_context = 2; string error_id = 3; string client_type = 4; }
message FetchErrorDetailsResponse {
  message QueryContext { string object_type = 1; int32 start_index = 3; string fragment = 5; }
  message SparkThrowable { repeated QueryContext query_contexts = 3; }
  message Error { string message = 2; optional int32 cause_idx = 4; SparkThrowable spark_throwable = 5; }
  int32 root_error_idx = 1; repeated Error errors = 2;
}

// gRPC's own form of an error, from google/rpc.
message RpcStatus { message Any { string type_url = 1; bytes value = 2; } repeated Any details = 3; }
message RpcErrorInfo { map<string, string> metadata = 3; }
`;

export const PROTOCOL = protobuf.parse(DEFINITIONS).root;

export function encode(message: string, value: object): Uint8Array {
  const type = PROTOCOL.lookupType(message);
  return type.encode(type.fromObject(value)).finish();
}

/** A field at its default is left out, but lists and maps are always there. A `oneof` is named by its own field. */
export function decode<Message>(message: string, bytes: Uint8Array): Message {
  const type = PROTOCOL.lookupType(message);
  return type.toObject(type.decode(bytes), { longs: Number, arrays: true, objects: true, oneofs: true }) as Message;
}
