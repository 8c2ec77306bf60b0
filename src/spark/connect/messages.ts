// What `decode` gives for the server's messages in protocol.ts.

export interface WireType {
  /** Absent for a type that protocol.ts does not declare. */
  readonly kind?: string;
  readonly decimal?: { readonly precision?: number; readonly scale?: number };
  readonly yearMonthInterval?: WireInterval;
  readonly dayTimeInterval?: WireInterval;
  readonly array?: { readonly elementType: WireType; readonly containsNull?: boolean };
  readonly map?: { readonly keyType: WireType; readonly valueType: WireType; readonly valueContainsNull?: boolean };
  readonly struct?: {
    readonly fields: readonly { readonly name?: string; readonly dataType: WireType; readonly nullable?: boolean }[];
  };
}

export interface WireInterval {
  readonly startField?: number;
  readonly endField?: number;
}

export interface Stage {
  readonly numTasks?: number;
  readonly numCompletedTasks?: number;
  readonly inputBytesRead?: number;
}

export interface PlanNodeMetrics {
  readonly name?: string;
  readonly planId?: number;
  readonly executionMetrics: Readonly<Record<string, { readonly value?: number }>>;
}

export interface ExecuteResponse {
  readonly responseId: string;
  readonly schema?: WireType;
  readonly arrowBatch?: { readonly rowCount?: number; readonly data: Uint8Array; readonly startOffset?: number };
  readonly sqlCommandResult?: { readonly relation: Uint8Array };
  readonly executionProgress?: { readonly stages: readonly Stage[] };
  readonly metrics?: { readonly metrics: readonly PlanNodeMetrics[] };
  readonly resultComplete?: object;
}

export interface ServerException {
  readonly message?: string;
  readonly causeIdx?: number;
  readonly sparkThrowable?: {
    readonly queryContexts: readonly {
      /** Set where the fragment is in a view or a function, not in the statement. */
      readonly objectType?: string;
      /** In code points. */
      readonly startIndex?: number;
      readonly fragment?: string;
    }[];
  };
}

/** The reply of each call that has just one. */
export interface Replies {
  AnalyzePlan: { readonly sparkVersion: { readonly version: string } };
  Config: { readonly pairs: readonly { readonly value?: string }[] };
  FetchErrorDetails: { readonly rootErrorIdx?: number; readonly errors: readonly ServerException[] };
  Interrupt: object;
  ReleaseExecute: object;
  ReleaseSession: object;
}
