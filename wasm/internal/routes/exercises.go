package routes

import "github.com/dtgw/dtgw/wasm/internal/pages/exercises"

func init() { makers["exercises"] = exercises.New }
